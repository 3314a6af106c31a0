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
values = values(:, chosen);
known = ~isnan(values);
values(~known) = 0;
means = sum(values, 2) ./ sum(known, 2);
notes = {};
if nnz(chosen) > 1 || ~isempty(wish.label)
  counts = 'epochs';
  if isfield(T, 'counts')
    counts = T.counts;
  end
  notes = {regexprep(sprintf('Mean of %d %s labelled %s.', nnz(chosen), counts, char(wish.label)), ' labelled \.$', '.')};
end

[~, survey] = fraceeg.eeglab.describe(EEG, 'channels');
located = false(size(survey.names));
if isfield(EEG, 'chanlocs') && all(isfield(EEG.chanlocs, {'theta', 'radius'})) && exist('topoplot', 'file')
  located = ~cellfun('isempty', {EEG.chanlocs.theta}) & ~cellfun('isempty', {EEG.chanlocs.radius});
end
[~, place] = ismember(T.channels, survey.names);
shown = ismember(place, find(located)) & isfinite(means.');
% topoplot turns all warnings on.
before = warning();
restore = onCleanup(@() fraceeg.eeglab.restoreWarnings(before));
if strcmp(T.source.kind, 'components') && nnz(located) >= 3 && size(EEG.icawinv, 2) >= lastComponent(T)
  fig = drawComponents(EEG, T, means, name);
elseif strcmp(T.source.kind, 'channels') && nnz(shown) >= 3
  fig = drawChannels(EEG.chanlocs(place(shown)), means(shown), name, fraceeg.internal.axisLabel(T, name));
  if ~all(shown)
    notes{end + 1} = sprintf('%d channels have no location or value.', nnz(~shown));
  end
else
  flat = struct('methods', {{'mean'}}, 'mean', struct(name, means), 'channels', {T.channels}, 'start', 0);
  fig = fraceeg.internal.drawMap(flat, '');
  xlabel(findobj(fig, 'Type', 'axes'), fraceeg.internal.axisLabel(T, name));
  notes{end + 1} = 'A scalp map needs 3 channels with locations and values: see Edit > Channel locations.';
end
end

function k =  lastComponent(T)
k = max(str2double(strrep(T.channels, 'IC', '')));
end

function fig = drawChannels(locations, means, name, meaning)
colours = fraceeg.internal.colours(means);
fig = fraceeg.internal.newFigure(name, 560, 500);
ax = axes('Parent', fig, 'Position', [0.03, 0.04, 0.84, 0.86]);
topoplot(means, locations, 'maplimits', colours.range, 'electrodes', 'on', 'style', 'map', ...
  'gridscale', 200, 'whitebk', 'on');
colormap(ax, colours.ramp);
set(fig, 'Color', 'w', 'Colormap', colours.ramp);
ylabel(colorbar(ax), meaning);
title(ax, name, 'Interpreter', 'none', 'Visible', 'on');
end

function fig = drawComponents(EEG, T, means, name)
% Highest first. Beyond 36, the maps would be too small to read.
[~, order] = sort(-means);
order = order(1:min(end, 36));
across = ceil(sqrt(1.5 * numel(order)));
down = ceil(numel(order) / across);
fig = fraceeg.internal.newFigure([name ' of components'], max(480, 130 * across), 140 * down + 70);
for k = 1:numel(order)
  corner = [mod(k - 1, across), down - ceil(k / across)];
  ax = axes('Parent', fig, 'Position', [corner + [0.05, 0.02], 0.9, 0.76] ./ [across, down + 0.3, across, down + 0.3]);
  fraceeg.eeglab.drawComponent(ax, EEG, str2double(T.channels{order(k)}(3:end)), ...
    sprintf('%s: %.3g', T.channels{order(k)}, means(order(k))));
end
ax = axes('Parent', fig, 'Position', [0, (down + 0.02) / (down + 0.3), 1, 0.01], 'Visible', 'off');
title(ax, sprintf('%s of %d of %d components, highest first', name, numel(order), numel(means)), ...
  'Interpreter', 'none', 'Visible', 'on');
end
