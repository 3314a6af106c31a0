function name = absolute(name)
%ABSOLUTE The full path of a file, since Java does not follow the host's current folder.

name = char(name);
if ~ispc && strncmp(name, '~/', 2)
  name = fullfile(getenv('HOME'), name(3:end));
elseif ~any(strncmp(name, {'/', '\'}, 1)) && ~(ispc && numel(name) > 1 && name(2) == ':')
  name = [pwd, filesep, name];
end
end
