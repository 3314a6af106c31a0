function save_coverage()
% Octave ends without shutting Java down, so the coverage agent is told to write its counts.
if usejava('jvm')
  javaMethod('dump', javaMethod('getAgent', 'org.jacoco.agent.rt.RT'), true);
end
end
