function noOtherOptions(options, known)
%NOOTHEROPTIONS Fail if options are left once the KNOWN ones have been taken out.

if isempty(options)
  return
elseif ischar(options{1}) && ~any(strcmpi(options{1}, known))
  fraceeg.internal.call(struct('op', 'choose', 'kind', 'option', 'wish', options{1}, 'names', {known}));
end
error('fraceeg:badSetting', 'Give options as name, value pairs, from: %s.', strjoin(known, ', '));
end
