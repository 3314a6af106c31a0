function showFinding(step, headline, details, warnings, buttons)
%SHOWFINDING Show what a step has found in a window, with its warnings and buttons for what may follow.
%   STEP is the name of a command, or 'analyze'. BUTTONS, each a label and a
%   function, come before those of the next questions.

paragraphs = {};
if ~isempty(warnings)
  paragraphs = [{'Keep in mind:'}, strcat({'- '}, fraceeg.eeglab.worded(warnings)), {''}];
end
spaced = [reshape(details, 1, []); repmat({''}, 1, numel(details))];
paragraphs = [paragraphs, spaced(:).'];
paragraphs = paragraphs(1:end - 1);
next = fraceeg.eeglab.nextSteps(step);
for k = 1:size(next, 1)
  buttons = [buttons; {next{k, 1}, @(~) fraceeg.eeglab.runEntry(next{k, 2})}]; %#ok<AGROW>
end
fraceeg.eeglab.window('fraceeg finding', 'finding', headline, paragraphs, buttons);
end
