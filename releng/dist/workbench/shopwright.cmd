@echo off
rem shopwright [WORKSPACE]   Starts the workbench.
rem JAVA_HOME chooses the JVM, and JAVA_OPTS holds options for it, such as -Xmx4g.
setlocal
set "WORKSPACE=%USERPROFILE%\shopwright-workspace"
if "%~1"=="-h" goto usage
if "%~1"=="--help" goto usage
if not "%~1"=="" set "WORKSPACE=%~f1"
rem Java would take a backslash before the closing quote for an escape.
if "%WORKSPACE:~-1%"=="\" set "WORKSPACE=%WORKSPACE%."

for %%f in (javaw.exe) do set "JAVA=%%~$PATH:f"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\javaw.exe"
if not exist "%JAVA%" goto nojava
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"
for %%f in ("%~dp0plugins\org.shopwright.ui_*.jar") do set "SUPERVISOR=%%~ff"

rem A small JVM starts the workbench, and starts it again after Restart or Switch Workspace.
start "Shopwright" "%JAVA%" -Xint -Xms8m -cp "%SUPERVISOR%" org.shopwright.ui.workbench.Supervisor "%JAVA%" %JAVA_OPTS% -jar "%LAUNCHER%" -name Shopwright -data "%WORKSPACE%"
exit /b

:usage
echo Usage: shop ide [WORKSPACE]   opens the workbench; the default is "%WORKSPACE%"
exit /b 0

:nojava
echo shopwright: Java 17 or newer is needed: put java on the PATH, or set JAVA_HOME. 1>&2
rem After a double click, the window would close before this is read.
pause
exit /b 1
