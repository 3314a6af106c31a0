function openReport(file)
%OPENREPORT Show a page of results in the system's browser.

if ~exist(file, 'file')
  fraceeg.eeglab.complain(['The report ' file ' is no longer there. Run the step again.']);
  return
end
address = char(javaMethod('toASCIIString', javaMethod('toURI', javaObject('java.io.File', file))));
if web(regexprep(address, '^file:/(?!/)', 'file:///'), '-browser') ~= 0
  fraceeg.eeglab.notice('FracEEG: report', {'No browser could be started. Open this file in one:', file});
end
end
