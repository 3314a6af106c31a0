function [value, options] = takeOption(options, name, value)
%TAKEOPTION Take a name and its value out of a list of options. VALUE is the default.

options = fraceeg.internal.plain(options);
k = 1;
while k < numel(options)
  if isstruct(options{k})
    k = k + 1;
  elseif isequal(strcmpi(options{k}, name), true)
    value = options{k + 1};
    options(k:k + 1) = [];
  else
    k = k + 2;
  end
end
end
