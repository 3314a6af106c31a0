function value = plain(value)
%PLAIN A value with MATLAB's strings as text and cell arrays of text, also within cell arrays.

if isa(value, 'string') && isscalar(value)
  value = char(value);
elseif isa(value, 'string')
  value = cellstr(value);
elseif iscell(value)
  value = cellfun(@fraceeg.internal.plain, value, 'UniformOutput', false);
end
end
