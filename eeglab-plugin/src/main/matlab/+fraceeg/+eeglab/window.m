function fig = window(tag, name, headline, paragraphs, buttons)
%WINDOW Show a headline, further text and buttons in a window that blocks nothing.
%   It takes the place of an earlier window with this TAG. Each row of BUTTONS
%   has a label and a function to call. The text can be selected and copied.

delete(findall(0, 'Type', 'figure', 'Tag', tag));
width = 760;
margin = 16;
headline = fraceeg.internal.wrap(headline, 76);
body = fraceeg.internal.wrap(paragraphs, 96);
buttons = [buttons; {'Close', @(from) delete(ancestor(from, 'figure'))}];
across = 3;
heights = [38 * ceil(size(buttons, 1) / across), ~isempty(body) * min(380, 17 * numel(body) + 30), 21 * numel(headline)];
bottoms = margin + cumsum([0, heights + 10 * (heights > 0)]);

before = get(0, 'CurrentFigure');
fig = fraceeg.internal.newFigure(name, width, bottoms(end) + 6);
screen = get(0, 'ScreenSize');
frame = get(fig, 'Position');
% In the lower left corner it leaves most of a figure, which is in the middle, to be seen.
set(fig, 'Tag', tag, 'MenuBar', 'none', 'ToolBar', 'none', 'Position', [screen(1:2) + [20, 60], frame(3:4)]);
place = @(box) {'Parent', fig, 'Units', 'normalized', 'Position', box ./ frame([3, 4, 3, 4])};
text = {'HorizontalAlignment', 'left', 'ForegroundColor', 'k', 'FontUnits', 'pixels'};
add(place([margin, bottoms(3), width - 2 * margin, heights(3)]), text, ...
  {'Style', 'text', 'Tag', 'headline', 'String', headline, 'FontSize', 15, 'FontWeight', 'bold', 'BackgroundColor', 'w'});
if ~isempty(body)
  add(place([margin, bottoms(2), width - 2 * margin, heights(2)]), text, {'Style', 'edit', 'Max', 2, 'Tag', 'details', ...
    'String', paragraphs, 'FontSize', 13, 'BackgroundColor', [0.97, 0.97, 0.97]});
end
step = (width - 2 * margin + 8) / across;
for k = 1:size(buttons, 1)
  column = max(mod(k - 1, across), (across - 1) * (k == size(buttons, 1)));
  action = buttons{k, 2};
  add(place([margin + column * step, bottoms(1) + heights(1) - 38 * ceil(k / across), step - 8, 30]), {'FontUnits', 'pixels'}, ...
    {'Style', 'pushbutton', 'String', buttons{k, 1}, 'FontSize', 13, 'Callback', @(from, ~) action(from)});
end
% Nobody's next plot may land in this window.
set(fig, 'HandleVisibility', 'off');
if ~isempty(before) && ishandle(before)
  set(0, 'CurrentFigure', before);
end
end

function add(varargin)
properties = [varargin{:}];
uicontrol(properties{:});
end
