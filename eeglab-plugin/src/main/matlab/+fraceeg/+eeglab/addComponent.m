function addComponent(fig, EEG, name)
%ADDCOMPONENT Make room at the right of a figure, and draw a component's map there if it has one.

k = str2double(name(3:end));
if ~exist('topoplot', 'file') || size(EEG.icawinv, 2) < k || ~isfield(EEG.chanlocs, 'theta') ...
    || numel([EEG.chanlocs.theta]) < 3
  return
end
frame = get(fig, 'Position');
share = frame(3) / (frame(3) + 170);
panels = findobj(fig, 'Type', 'axes', '-not', 'Tag', 'legend', '-not', 'Tag', 'colorbar');
for p = 1:numel(panels)
  set(panels(p), 'Position', get(panels(p), 'Position') .* [share, 1, share, 1]);
end
set(fig, 'Position', frame + [0, 0, 170, 0]);
ax = axes('Parent', fig, 'Position', [share, 0.3, 0.92 * (1 - share), 0.45]);
fraceeg.eeglab.drawComponent(ax, EEG, k, name);
end
