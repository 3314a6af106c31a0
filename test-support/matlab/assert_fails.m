function assert_fails(code, action, part)
%ASSERT_FAILS Assert that ACTION raises fraceeg:CODE, with PART in a message free of Java traces.
try
  action();
catch failure
  assert(strcmp(failure.identifier, ['fraceeg:' code]), 'Got %s: %s', failure.identifier, failure.message);
  assert(~isempty(strfind(failure.message, part)), 'Got: %s', failure.message);
  assert(isempty(regexp(failure.message, 'java\.lang|Exception', 'once')), 'Got: %s', failure.message);
  return
end
error('%s did not fail.', func2str(action));
end
