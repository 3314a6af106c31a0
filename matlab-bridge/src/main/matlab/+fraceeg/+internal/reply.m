function answer = reply(wire, matrices)
%REPLY The answer in what the core has returned. If that is an error, it is raised.
parts = fraceeg.internal.decode(wire, matrices);
if ~isempty(parts{1})
  error(['fraceeg:' parts{1}], '%s', parts{2});
end
answer = parts{2};
end
