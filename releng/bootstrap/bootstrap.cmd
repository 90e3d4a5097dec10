@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 "%~dp0Bootstrap.java" "%~dp0..\.." %*
exit /b %errorlevel%
