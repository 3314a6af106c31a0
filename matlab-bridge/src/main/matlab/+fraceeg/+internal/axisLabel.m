function label = axisLabel(T, name)
%AXISLABEL A feature of T with its unit, as TeX.

unit = '';
if isfield(T, 'source') && strcmp(T.source.kind, 'channels')
  unit = 'uV';
end
label = fraceeg.internal.call(struct('op', 'caption', 'name', name, 'unit', unit));
end
