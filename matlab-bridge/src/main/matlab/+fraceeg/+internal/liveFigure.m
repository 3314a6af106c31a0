function fig = liveFigure(words)
%LIVEFIGURE The figure of a running monitor, for showLive. Stop, Esc and closing it ask for the end.

[width, height, foot] = deal(1100, 700, 150);
before = get(0, 'CurrentFigure');
fig = fraceeg.internal.newFigure('live', width, height);
stop = @(varargin) setappdata(fig, 'stopped', true);
escape = @(~, key) setappdata(fig, 'stopped', getappdata(fig, 'stopped') || strcmp(key.Key, 'escape'));
setappdata(fig, 'stopped', false);
setappdata(fig, 'live', struct('share', foot / height, 'waiting', words.waiting, 'lines', {{}}, ...
  'status', '', 'stale', false, 'drawn', tic, 'rest', 0));
set(fig, 'Tag', 'fraceeg live', 'MenuBar', 'none', 'ToolBar', 'none', 'CloseRequestFcn', stop, 'KeyPressFcn', escape);
add = @(box, varargin) uicontrol('Parent', fig, 'Units', 'normalized', 'Position', box ./ [width, height, width, height], ...
  'FontUnits', 'pixels', 'FontSize', 13, 'KeyPressFcn', escape, varargin{:});
text = {'HorizontalAlignment', 'left', 'ForegroundColor', 'k', 'BackgroundColor', 'w'};
add([16, 60, width - 32, foot - 64], text{:}, 'Style', 'listbox', 'Tag', 'lines', 'String', {''});
add([16, 32, width - 170, 22], text{:}, 'Style', 'text', 'Tag', 'status', 'String', words.seeking, 'FontWeight', 'bold');
add([16, 10, width - 170, 22], text{:}, 'Style', 'text', 'Tag', 'caution', 'String', words.caution);
add([width - 136, 12, 120, 38], 'Style', 'pushbutton', 'Tag', 'stop', 'String', 'Stop', 'Callback', stop);
% What a callback plots must not land in this figure.
set(fig, 'HandleVisibility', 'off');
if ~isempty(before) && ishandle(before)
  set(0, 'CurrentFigure', before);
end
end
