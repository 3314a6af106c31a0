function drawComponent(ax, EEG, k, heading)
%DRAWCOMPONENT Draw the map of an ICA component, blue where it is negative and red where positive.

% topoplot turns all warnings on.
before = warning();
restore = onCleanup(@() fraceeg.eeglab.restoreWarnings(before));
fig = ancestor(ax, 'figure');
set(0, 'CurrentFigure', fig);
set(fig, 'CurrentAxes', ax);
topoplot(EEG.icawinv(:, k), EEG.chanlocs(EEG.icachansind), 'electrodes', 'off', 'style', 'map', 'whitebk', 'on');
colours = fraceeg.internal.colours(0);
colormap(ax, colours.signed);
set(fig, 'Color', 'w', 'Colormap', colours.signed);
title(ax, heading, 'FontSize', 10, 'Visible', 'on');
end
