function words = captions(names, T)
%CAPTIONS The names for people of some features of T, with their units.

unit = '';
if isfield(T, 'source') && strcmp(T.source.kind, 'channels')
  unit = 'uV';
end
words = fraceeg.internal.call(struct('op', 'captions', 'names', {names}, 'unit', unit));
end
