@echo off
rem Builds Leeway from this checkout when it is missing or stale, then runs it.
call "%~dp0releng\bootstrap\bootstrap.cmd" product 1>&2 || exit /b 1
"%~dp0.build\product\leeway.cmd" %*
