function browse(from, tag, chooser, pattern)
%BROWSE Fill the field with this TAG, beside the button FROM, by uigetfile or uiputfile.

field = findobj(ancestor(from, 'figure'), 'Tag', tag);
[name, folder] = chooser(pattern, 'FracEEG', get(field, 'String'));
if ischar(name) && ischar(folder)
  set(field, 'String', fullfile(folder, name));
end
end
