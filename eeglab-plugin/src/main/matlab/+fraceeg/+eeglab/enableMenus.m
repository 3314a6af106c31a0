function enableMenus(EEG)
%ENABLEMENUS Enable the menu entries that need results only if a selected dataset has some.

states = {'off', 'on'};
analysed = isstruct(EEG) && any(fraceeg.eeglab.hasResults(EEG));
set(findobj('Tag', 'fraceeg results'), 'Enable', states{1 + analysed});
end
