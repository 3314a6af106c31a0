function acts = notice(name, paragraphs, action, onClose)
%NOTICE Show paragraphs of text in a dialog with an OK button. ACTS says whether a button ACTION was pressed.
%   With ONCLOSE, closing the window counts as that button.

lines = fraceeg.internal.wrap(paragraphs, 80);
controls = cellfun(@(text) {'style', 'text', 'string', {text}}, lines, 'UniformOutput', false);
ok = {'style', 'pushbutton', 'string', 'OK', 'tag', 'ok', 'callback', 'set(gcbo, ''userdata'', 1);'};
other = {};
if nargin > 2
  other = {'style', 'pushbutton', 'string', action, 'tag', 'action', 'callback', @act};
end
[~, acts] = inputgui('title', name, 'geometry', [num2cell(ones(size(lines))), {1, [3, 1, 1]}], ...
  'geomvert', [0.7 * ones(size(lines)), 0.5, 1], 'uilist', [controls, {{}, {}, other, ok}], ...
  'addbuttons', 'off', 'skipline', 'off', 'userdata', false);
acts = isequal(acts, true) || (nargin > 3 && onClose && ~isequal(acts, false));
end

function act(from, ~)
fig = ancestor(from, 'figure');
set(fig, 'UserData', true);
set(findobj(fig, 'Tag', 'ok'), 'UserData', 1);
end
