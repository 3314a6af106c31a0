function showAnswer(name, S, report, more)
%SHOWANSWER Show a command's answer in the window of findings.
%   REPORT is the file of its page, if it has one. MORE are sentences on what else was done.

buttons = cell(0, 2);
if isfield(S, 'verdict')
  if ~isempty(fieldnames(S.analysis))
    buttons = {'Analyze with these settings...', @(~) follow(S)};
  end
  findings = S.findings;
  doubts = struct('code', {findings(~[findings.ok]).topic}, 'message', {findings(~[findings.ok]).text});
  fraceeg.eeglab.showFinding(name, {S.verdict}, {findings([findings.ok]).text}, doubts, buttons);
  return
end
if ~isempty(report)
  buttons = {'Open the report', @(~) fraceeg.eeglab.openReport(report)};
end
rest = S.notes(~strcmp(S.notes, S.headline));
fraceeg.eeglab.showFinding(name, {S.headline}, [reshape(rest, 1, []), more], S.warnings, buttons);
end

function follow(S)
fraceeg.eeglab.remember('advice', S);
forget = onCleanup(@() fraceeg.eeglab.remember('advice', []));
fraceeg.eeglab.runEntry('Analyze...');
end
