function EEG = analyze(EEG, options)
%ANALYZE Analyse each dataset, and put the result on top of its earlier ones.

if isempty(EEG)
  error('fraceeg:noData', 'There is no dataset. Load one first.');
end
[progress, options] = fraceeg.internal.takeOption(options, 'progress', true);
[replace, options] = fraceeg.internal.takeOption(options, 'replace', false);
replace = fraceeg.internal.isOn('replace', replace);
[refresh, options] = fraceeg.internal.takeOption(options, 'refresh', false);
refresh = fraceeg.internal.isOn('refresh', refresh);
if refresh && ~any(fraceeg.eeglab.hasResults(EEG))
  fraceeg.eeglab.result(EEG(1), [], 'ignore');
end
for k = 1:numel(EEG)
  share = progress;
  if isa(progress, 'function_handle')
    share = @(done) progress((k - 1 + done) / numel(EEG));
  end
  try
    earlier = fraceeg.eeglab.stored(EEG(k));
    own = options;
    if refresh && (isempty(earlier) || ~fraceeg.eeglab.isStale(EEG(k), earlier{end}))
      continue
    elseif refresh
      own = [repeating(earlier{end}), options];
    end
    done = fraceeg.eeglab.keep(EEG(k), analyzeOne(EEG(k), [own, {'progress', share}]), replace);
  catch failure
    if isscalar(EEG) || ~strncmp(failure.identifier, 'fraceeg:', 8)
      rethrow(failure);
    end
    error(failure.identifier, 'Dataset %d of %d: %s', k, numel(EEG), failure.message);
  end
  [EEG(k).etc, EEG(k).saved] = deal(done.etc, done.saved);
  report(done.etc.fraceeg);
end
end

function options = repeating(T)
options = {T.settings};
if strcmp(T.source.kind, 'components')
  options = [options, {'components', 'all'}];
end
end

function T = analyzeOne(EEG, options)
[components, options] = fraceeg.internal.takeOption(options, 'components', []);
[wanted, options] = fraceeg.internal.takeOption(options, 'channels', []);
[epoch, options] = fraceeg.internal.takeOption(options, 'epoch', []);
kind = 'channels';
if ~isempty(components)
  if ~isempty(wanted)
    error('fraceeg:badSetting', 'Give either channels or components, and the other in a second call.');
  end
  kind = 'components';
  wanted = components;
  if isequal(strcmpi(wanted, 'all'), true)
    wanted = [];
  end
end
[source, survey] = fraceeg.eeglab.describe(EEG, kind, options);
if isnumeric(wanted) && ~isempty(wanted)
  % An index must not be taken for a label that happens to be a number.
  wanted = survey.names(arrayfun(@(k) fraceeg.internal.choose(kind(1:end - 1), k, survey.names), wanted));
end
if isequal(strcmpi(epoch, 'trials'), true)
  if source.points == source.samples
    error('fraceeg:badSetting', 'The dataset has no trials. Give epoch in seconds, or leave it out.');
  end
  epoch = source.points / double(source.srate);
end
given = {'channels', 'epoch'; wanted, epoch};
given = given(:, ~cellfun('isempty', given(2, :)));
[fetch, fingerprint] = fraceeg.eeglab.samples(EEG, kind);
T = fraceeg.internal.analyze(source, fetch, [options, given(:).']);
T.source = struct('kind', kind, 'fingerprint', fingerprint);
end

function report(T)
fprintf('FracEEG: %s of %d %s by %d epochs are in EEG.etc.fraceeg.\n', strjoin(T.methods, ', '), ...
  numel(T.channels), T.source.kind, numel(T.start));
if ~isempty(T.earlier)
  fprintf('FracEEG: EEG.etc.fraceeg.earlier keeps what was there (%d).\n', numel(T.earlier));
end
for w = T.warnings
  fprintf('FracEEG: %s, %s\n', strtrim([w.method ' ' w.code]), w.message);
end
end
