function result = job(request, fetch, progress)
%JOB Have the core do long work, and serve it until it ends. See Job.java.
%   FETCH(channel, first, last) gives samples. PROGRESS is a function that takes
%   the share done and returns false to cancel, or says whether to print it.

id = fraceeg.internal.call(request);
stop = onCleanup(@() fraceeg.internal.call(struct('op', 'stop', 'job', id)));
matrices = {};
poll = struct('op', 'poll', 'job', id, 'samples', []);
printed = tic;
while true
  message = fraceeg.internal.call(poll);
  poll.samples = [];
  switch message.kind
    case 'need'
      poll.samples = fetch(message.channel, message.range(1), message.range(2));
    case 'create'
      if message.logical
        matrices{message.number} = false(message.size);
      else
        matrices{message.number} = zeros(message.size);
      end
    case 'put'
      if islogical(matrices{message.number})
        message.values = message.values ~= 0;
      end
      range = message.range;
      matrices{message.number}(range(1):range(2):range(3)) = message.values;
    case 'say'
      if ~isequal(progress, false)
        fprintf('%s\n', message.line);
      end
    case 'done'
      break
  end
  if isa(progress, 'function_handle')
    if ~progress(message.share)
      error('fraceeg:cancelled', 'The analysis was cancelled.');
    end
  elseif isequal(progress, true) && toc(printed) > 10
    fprintf('FracEEG: %d%% done\n', floor(100 * message.share));
    printed = tic;
  end
end
result = fraceeg.internal.call(struct('op', 'result', 'job', id), matrices);
end
