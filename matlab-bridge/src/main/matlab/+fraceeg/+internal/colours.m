function scheme = colours(values)
%COLOURS The core's colours, with the range that suits these values.

values = values(1:ceil(max(1, numel(values)) / 2e5):end);
scheme = fraceeg.internal.call(struct('op', 'colours', 'values', values(:)));
end
