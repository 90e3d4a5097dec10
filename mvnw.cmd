@echo off
rem Runs the Maven version that Tycho needs, fetched once through the installed Maven.
"%~dp0releng\bootstrap\bootstrap.cmd" maven %*
