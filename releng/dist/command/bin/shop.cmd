@echo off
rem Starts the shop command. JAVA_HOME chooses the JVM, and JAVA_OPTS holds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xms128m %JAVA_OPTS% -jar "%~dp0..\lib\shop.jar" %*
exit /b %ERRORLEVEL%
