@echo off
rem Runs the fraceeg.jar beside this file. JAVA_HOME chooses the Java, and JAVA_OPTS goes to it.
setlocal
set "FRACEEG_JAVA=java"
if defined JAVA_HOME set "FRACEEG_JAVA=%JAVA_HOME%\bin\java"
rem Java loses the letters outside the code page in its arguments, and keeps them in variables and short paths.
set FRACEEG_ARGUMENTS=%*
"%FRACEEG_JAVA%" %JAVA_OPTS% -jar "%~sdp0fraceeg.jar" %*
if errorlevel 9009 echo fraceeg: There is no Java. Install Java 8 or later, and check JAVA_HOME if it is set. 1>&2
exit /b %errorlevel%
