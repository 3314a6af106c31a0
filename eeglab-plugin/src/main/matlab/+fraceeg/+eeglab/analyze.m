function EEG = analyze(EEG, options)
%ANALYZE Analyse each dataset, and put the result on top of its earlier ones.

if isempty(EEG)
  error('fraceeg:noData', 'There is no dataset. Load one first.');
end
[progress, options] = fraceeg.internal.takeOption(options, 'progress', true);
[replace, options] = fraceeg.internal.takeOption(options, 'replace', false);
replace = fraceeg.internal.isOn('replace', replace);
for k = 1:numel(EEG)
  share = progress;
  if isa(progress, 'function_handle')
    share = @(done) progress((k - 1 + done) / numel(EEG));
  end
  try
    earlier = fraceeg.eeglab.stored(EEG(k));
    T = analyzeOne(EEG(k), [options, {'progress', share}]);
  catch failure
    if isscalar(EEG) || ~strncmp(failure.identifier, 'fraceeg:', 8)
      rethrow(failure);
    end
    error(failure.identifier, 'Dataset %d of %d: %s', k, numel(EEG), failure.message);
  end
  repeats = cellfun(@(old) isequal(old.source, T.source) && isequal(old.settings, T.settings) ...
    && isequal(old.label, T.label) && isequal(old.version, T.version), earlier);
  T.earlier = earlier(~repeats & ~replace);
  for name = {'MFDFA1', 'MFDFA2'}
    if isfield(EEG(k), 'etc') && isfield(EEG(k).etc, 'fraceeg') && isfield(EEG(k).etc.fraceeg, name{1})
      T.(name{1}) = EEG(k).etc.fraceeg.(name{1});
    end
  end
  EEG(k).etc.fraceeg = T;
  EEG(k).saved = 'no';
  report(T);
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
