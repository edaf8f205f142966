@echo off
rem Runs the command line. JAVA_HOME picks the JVM, and JAVA_OPTS is passed on to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0..\lib\dyck.jar" %*
exit /b %ERRORLEVEL%
