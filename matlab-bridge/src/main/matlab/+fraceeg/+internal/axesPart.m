function part = axesPart(panel)
%AXESPART The size in pixels of a panel of curves and points, and a function that draws it from a corner.
%   The margins follow from its texts, and the legend lies below the axes, where it covers nothing.

fields = struct('categories', {{}}, 'wide', false, 'ticks', [], 'tickNames', {{}});
for name = setdiff(fieldnames(fields).', fieldnames(panel).')
  panel.(name{1}) = fields.(name{1});
end
count = numel(panel.categories);
inner = [min(1000, max(300 + 200 * panel.wide, 16 * count)), 210];
panel.title = fraceeg.internal.textLines(panel.title, 0.9 * (inner(1) + 30));
panel.xlabel = fraceeg.internal.textLines(panel.xlabel, inner(1) + 30);
panel.ylabel = fraceeg.internal.textLines(panel.ylabel, inner(2) + 20);
[names, upright, below] = categories(panel.categories, inner(1) / max(1, count));
key = fraceeg.internal.legendPart(panel.traces, inner(1) + 60);
margins = [58 + 16 * max(1, numel(panel.ylabel)), key.size(2) + below + 16 * numel(panel.xlabel) + 20, 20, ...
           18 + 17 * max(2, numel(panel.title))];
part = struct('size', inner + margins(1:2) + margins(3:4), 'draw', ...
  @(fig, corner) draw(fig, [corner + margins(1:2), inner], panel, names, upright, below, key, corner(2)));
end

function [names, upright, height] = categories(given, room)
% Names lie level if each word has room, and else run upwards.
longest = @(texts) max([0, cellfun('length', texts)]);
upright = 7 * longest(strsplit(strjoin([{''}, given], ' '), ' ')) > room - 4;
if upright
  names = given;
  names(mod(0:numel(names) - 1, ceil(12 / room)) > 0) = {''};
  height = 8 + 7 * longest(given);
else
  names = cellfun(@(name) fraceeg.internal.textLines(name, room - 4), given, 'UniformOutput', false);
  height = 4 + 16 * max(1, longest(names));
end
end

function draw(fig, box, panel, names, upright, below, key, bottom)
ax = fraceeg.internal.axesAt(fig, box);
fraceeg.internal.drawTraces(ax, panel.traces);
if ~isempty(panel.ticks)
  set(ax, 'XTick', panel.ticks, 'XTickLabel', panel.tickNames);
end
under = @(x, pixels, words, varargin) text('Parent', ax, 'Units', 'normalized', 'Position', [x, -pixels / box(4)], ...
  'String', words, 'FontSize', 9, varargin{:});
level = {'HorizontalAlignment', 'center', 'VerticalAlignment', 'top'};
ways = {level, {'HorizontalAlignment', 'right', 'Rotation', 90, 'FontSize', 8}};
if isempty(names)
  xlabel(ax, panel.xlabel);
else
  set(ax, 'XLim', [0.5, numel(names) + 0.5], 'XTick', 1:numel(names), 'XTickLabel', {});
  for k = find(~cellfun('isempty', names))
    under((k - 0.5) / numel(names), 7, names{k}, ways{1 + upright}{:});
  end
  if ~isempty(panel.xlabel)
    under(0.5, below + 6, panel.xlabel, level{:}, 'FontSize', 10);
  end
end
title(ax, panel.title, 'FontSize', 10);
ylabel(ax, panel.ylabel);
key.draw(fig, [box(1) + min((box(3) - key.size(1)) / 2, box(3) + 10 - key.size(1)), bottom + 6]);
end
