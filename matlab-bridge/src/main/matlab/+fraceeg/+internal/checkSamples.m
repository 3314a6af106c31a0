function checkSamples(x)
%CHECKSAMPLES Fail unless X holds real numbers.

if ~isnumeric(x) && ~islogical(x)
  error('fraceeg:badInput', 'The signal must be numbers, but is a %s.', class(x));
elseif ~isreal(x)
  error('fraceeg:badInput', 'The signal is complex. Take its real part or its magnitude first.');
end
end
