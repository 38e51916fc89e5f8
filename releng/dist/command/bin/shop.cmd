@echo off
rem Starts the shop command. JAVA_HOME chooses the JVM, and JAVA_OPTS holds options for it, such as -Xmx4g.
setlocal
for %%f in (shopwright.cmd) do set "WORKBENCH=%%~$PATH:f"
rem Without `call`, the other script takes over from this one.
if "%~1"=="ide" if defined WORKBENCH "%WORKBENCH%" %2

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

rem The JVM refuses two collectors, and a first heap above the greatest.
set "TUNING=-XX:+UseSerialGC -Xms128m"
for %%v in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "TUNING="

"%JAVA%" %TUNING% %JAVA_OPTS% -jar "%~dp0..\lib\shop.jar" %*
exit /b %ERRORLEVEL%
