function [fig, notes] = drawScalp(EEG, T, wish)
%DRAWSCALP Draw the mean of a feature over epochs on the scalp. NOTES say what the map lacks.

[values, name] = fraceeg.internal.feature(T, wish.feature);
chosen = true(size(T.start));
if ~isempty(wish.label)
  labels = unique(T.label);
  % Events that share an epoch are one state, in whatever order they are named.
  if ischar(wish.label)
    inOrder = @(label) strjoin(sort(strsplit(label, '+')), '+');
    T.label(strcmp(cellfun(inOrder, T.label, 'UniformOutput', false), inOrder(wish.label))) = {wish.label};
    labels = unique(T.label);
  end
  chosen = strcmp(T.label, labels{fraceeg.internal.choose('label', wish.label, labels)});
end
means = fraceeg.internal.meanOfKnown(values(:, chosen), 2);
notes = {};
if nnz(chosen) > 1 || ~isempty(wish.label)
  counts = 'epochs';
  if isfield(T, 'counts')
    counts = T.counts;
  end
  notes = {regexprep(sprintf('Mean of %d %s labelled %s.', nnz(chosen), counts, char(wish.label)), ' labelled \.$', '.')};
end

caption = fraceeg.internal.captions({name}, T);
meaning = fraceeg.internal.axisLabel(T, name);
if strcmp(T.source.kind, 'components')
  panel = fraceeg.eeglab.componentMap(EEG, T.channels{end});
else
  panel = fraceeg.eeglab.scalpMap(EEG, T.channels, means, false);
end
if isempty(panel)
  [method, feature] = strtok(name, '_');
  flat = struct('methods', {{method}}, method, struct(feature(2:end), means), 'channels', {T.channels}, 'start', 0, ...
    'source', T.source);
  fig = fraceeg.internal.drawMap(flat, '');
  notes{end + 1} = 'A scalp map needs 4 channels with places and values: see Edit > Channel locations.';
elseif strcmp(T.source.kind, 'components')
  fig = drawComponents(EEG, T, means, caption{1}, meaning);
else
  panel.ylabel = meaning;
  part = fraceeg.internal.headPart(panel, 400);
  fig = fraceeg.internal.newFigure(caption{1}, part.size(1) + 10, part.size(2) - 30);
  part.draw(fig, [0, 0]);
  absent = numel(T.channels) - size(panel.scalp.places, 1);
  if absent > 0
    notes{end + 1} = sprintf('Channels left out, for they have no place or no value: %d.', absent);
  end
end
end

function fig = drawComponents(EEG, T, means, name, meaning)
% Highest first. Beyond 36, the maps would be too small to read.
[~, order] = sort(-means);
order = order(1:min(end, 36));
across = ceil(sqrt(1.5 * numel(order)));
down = ceil(numel(order) / across);
width = max(640, 130 * across);
fig = fraceeg.internal.newFigure(name, width, 140 * down + 60);
for k = 1:numel(order)
  corner = [130 * (mod(k - 1, across) - across / 2) + width / 2, 140 * (down - ceil(k / across))];
  panel = fraceeg.eeglab.componentMap(EEG, T.channels{order(k)});
  ax = fraceeg.internal.axesAt(fig, [corner + [9, 2], 112, 112], 'Visible', 'off');
  if ~isempty(panel)
    fraceeg.internal.drawHead(ax, panel.scalp, false);
  end
  title(ax, sprintf('%s: %.3g', T.channels{order(k)}, means(order(k))), 'FontSize', 9, 'FontWeight', 'normal', 'Visible', 'on');
end
ax = fraceeg.internal.axesAt(fig, [0, 140 * down + 6, width, 1], 'Visible', 'off');
title(ax, {meaning, sprintf('%d of %d components, the highest first; the colours are each one''s weights', numel(order), numel(means))}, ...
  'FontSize', 10, 'Visible', 'on');
end
