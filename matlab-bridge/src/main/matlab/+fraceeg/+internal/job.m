function result = job(request, fetch, progress)
%JOB Have the core do long work, and serve it until it ends. See Job.java.
%   FETCH(channel, first, last) gives samples. PROGRESS is a function that takes
%   the share done and returns false to cancel, or says whether to print it.

id = fraceeg.internal.call(request);
stop = onCleanup(@() fraceeg.internal.call(struct('op', 'stop', 'job', id)));
matrices = {};
samples = [];
printed = tic;
prints = isequal(progress, true);
while true
  message = poll(id, samples);
  samples = [];
  switch message.kind
    case 'need'
      samples = fetch(message.channel, message.range(1), message.range(2));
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
  elseif prints && toc(printed) > 10
    fprintf('FracEEG: %d%% done\n', floor(100 * message.share));
    printed = tic;
  end
end
result = fraceeg.internal.call(struct('op', 'result', 'job', id), matrices);
end

function message = poll(id, samples)
% Samples go bare and the request for more comes bare, since these calls are the many and the large ones.
fraceeg.internal.checkSamples(samples);
count = numel(samples);
samples = full(double(samples(:).'));
if count < 2
  samples(2) = 0; % Octave passes only a longer vector as an array.
end
wire = fraceeg.internal.cross('poll', id, count, samples);
if wire(1) < 0
  message = struct('kind', 'need', 'share', wire(2), 'channel', wire(3), 'range', wire(4:5));
else
  message = fraceeg.internal.reply(wire, {});
end
end
