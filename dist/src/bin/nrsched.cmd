@echo off
rem Runs nrsched from the caller's folder. NRSCHED_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "NRSCHED_JAVA=java"
if defined JAVA_HOME set "NRSCHED_JAVA=%JAVA_HOME%\bin\java"
"%NRSCHED_JAVA%" "@%~dp0java.options" %NRSCHED_OPTS% -jar "%~dp0..\lib\nrsched.jar" %*
exit /b %ERRORLEVEL%
