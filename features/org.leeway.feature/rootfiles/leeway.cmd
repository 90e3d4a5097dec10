@echo off
rem Starts Leeway: the workbench with no arguments or with "open", otherwise the command line.
rem JAVA_HOME chooses the Java runtime; LEEWAY_OPTS holds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
rem Lets Leeway load the Vector API itself, since --add-modules would print a warning at every start.
set "VECTORS=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
if "%~1"=="" goto workbench
if "%~1"=="open" if not "%~2"=="--help" if not "%~2"=="-h" goto workbench
"%JAVA%" %VECTORS% -Djava.awt.headless=true %LEEWAY_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application org.leeway.cli.application -- %*
exit /b %errorlevel%

:workbench
if not "%~3"=="" (
  echo leeway: open takes one study. Put a path with spaces in quotes. 1>&2
  exit /b 2
)
set "STUDY=%~f2"
rem A backslash at the end would escape the closing quote.
if defined STUDY if exist "%STUDY%\" set "STUDY=%STUDY%\."

:start
"%JAVA%" %VECTORS% -Djava.awt.headless=true "-Dleeway.open=%STUDY%" %LEEWAY_OPTS% -jar "%LAUNCHER%" -nosplash -data @noDefault
rem The workbench asks for a restart with 23 or 24.
if not %errorlevel%==23 if not %errorlevel%==24 exit /b %errorlevel%
set "STUDY="
goto start
