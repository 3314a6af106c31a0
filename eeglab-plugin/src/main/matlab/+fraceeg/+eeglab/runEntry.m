function runEntry(label)
%RUNENTRY Do what an entry of FracEEG's menus does, as if the user had chosen it.

menus = [findall(0, 'Tag', 'fraceeg tools'); findall(0, 'Tag', 'fraceeg plot')];
entry = [];
if ~isempty(menus)
  evalin('base', get(menus(1), 'Callback'));
  entry = findall(menus, 'Label', label, 'Enable', 'on');
end
if isempty(entry)
  fraceeg.eeglab.complain(['"' label '" cannot be used with what is selected in EEGLAB now. ' ...
    'Select the datasets that gave this result.']);
else
  evalin('base', get(entry(1), 'Callback'));
end
end
