@echo off
rem shopwright [WORKSPACE]   Starts the workbench.
rem JAVA_HOME chooses the JVM, and JAVA_OPTS holds options for it, such as -Xmx4g.
setlocal
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
set "WORKSPACE=%~f1"
if not defined WORKSPACE set "WORKSPACE=%USERPROFILE%\shopwright-workspace"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"
start "Shopwright" "%JAVA%" -Xms256m %JAVA_OPTS% -jar "%LAUNCHER%" -name Shopwright -data "%WORKSPACE%"
