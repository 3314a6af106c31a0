function notice(name, paragraphs)
%NOTICE Show paragraphs of text in a dialog with an OK button.

lines = fraceeg.eeglab.wrap(paragraphs, 80);
controls = cellfun(@(text) {'style', 'text', 'string', {text}}, lines, 'UniformOutput', false);
ok = {'style', 'pushbutton', 'string', 'OK', 'tag', 'ok', 'callback', 'set(gcbo, ''userdata'', 1);'};
inputgui('title', name, 'geometry', [num2cell(ones(size(lines))), {1, [4, 1]}], ...
  'geomvert', [0.7 * ones(size(lines)), 0.5, 1], 'uilist', [controls, {{}, {}, ok}], ...
  'addbuttons', 'off', 'skipline', 'off');
end
