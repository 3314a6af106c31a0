function answer = call(request, matrices)
%CALL Send a struct to the Java core, and return its answer or raise its error.
%   MATRICES holds what a job has sent ahead in pieces.

if nargin < 2
  matrices = {};
end
answer = fraceeg.internal.reply(fraceeg.internal.cross('call', fraceeg.internal.encode(request)), matrices);
end
