@echo off
rem Starts Leeway: the workbench with no arguments or with "open", otherwise the command line.
rem JAVA_HOME chooses the Java runtime; LEEWAY_OPTS holds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
if "%~1"=="" goto workbench
if "%~1"=="open" if not "%~2"=="--help" if not "%~2"=="-h" goto workbench
"%JAVA%" -Djava.awt.headless=true %LEEWAY_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application org.leeway.cli.application -- %*
exit /b %errorlevel%

:workbench
"%JAVA%" -Djava.awt.headless=true %LEEWAY_OPTS% -jar "%LAUNCHER%" -nosplash %*
rem The workbench asks for a restart with 23 or 24.
if %errorlevel%==23 goto workbench
if %errorlevel%==24 goto workbench
exit /b %errorlevel%
