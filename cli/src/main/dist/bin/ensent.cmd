@echo off
rem Starts Ensent. ENSENT_JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %ENSENT_JAVA_OPTS% -jar "%~dp0..\lib\ensent.jar" %*
exit /b %ERRORLEVEL%
