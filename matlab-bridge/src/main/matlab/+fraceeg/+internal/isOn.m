function yes = isOn(name, value)
%ISON The value of an option that is true or false, 'on' or 'off', 1 or 0.

yes = fraceeg.internal.call(struct('op', 'flag', 'name', name, 'value', {value}));
end
