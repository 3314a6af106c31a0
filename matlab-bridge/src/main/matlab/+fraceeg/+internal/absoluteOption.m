function options = absoluteOption(options, name)
%ABSOLUTEOPTION Give the file that an option names its full path, if there is such a file.
for k = 2:numel(options)
  value = options{k};
  if isequal(strcmpi(options{k - 1}, name), true) && (ischar(value) || isa(value, 'string'))
    full = fraceeg.internal.absolute(value);
    if exist(full, 'file') == 2
      options{k} = full;
    end
  end
end
end
