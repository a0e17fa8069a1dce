/**
 * What the tabs keep in the view. Links store these names, so none may be renamed or given another meaning. A bare
 * name is the Section tab's, or is shared; any other starts with its tab or analysis, whose own name holds the choice
 * among them.
 */
export type SettingName =
  | ('field' | 'pays' | 'component' | 'subject' | 'midline' | 'exaggeration')
  | ('mesh' | 'lines' | 'arrows' | 'centres' | 'axes')
  | `stress${'Field' | 'Case' | 'Envelope' | 'Probe' | 'Line' | 'Interface' | 'Centres' | 'NeutralAxis' | 'Kern'}`
  | `mode${'' | 'Part'}`
  | `beam${'Field' | 'Plane' | 'Warping' | 'Overlay' | 'OverlayOrder' | 'Diagram' | 'SecondDiagram' | 'Flange'}`
  | `beam${'Constant' | 'Envelope' | 'Combination'}`
  | 'stability'
  | `signature${'Load' | 'Reversed' | 'N' | 'Mx' | 'My' | 'Log' | 'Minimum' | 'Length'}`
  | `${'buckling' | 'vibration'}Mode`
  | `path${'Multiple' | 'Measure' | 'Step'}`
  | `yield${'' | 'Subject' | 'UpTo' | 'Unloads' | 'Force' | 'Angle' | 'Twists' | 'Twist' | 'Case' | 'Finite'}`
  | `${'torsion' | 'bending' | 'stages'}${'Field' | 'X' | 'Y'}`
  | `${'torsion' | 'bending' | 'stages' | 'interaction' | 'pushover' | 'collapse'}Step`
  | `collapse${'Field' | 'Scale'}`
  | `design${'' | 'Case' | 'Family'}`;

/** Forces, lengths and picks that were chosen for one section, and would pass unseen into the next one's results. */
export const OF_ONE_SECTION: readonly string[] = [
  ...([
    'yieldForce',
    'stagesX',
    'stagesY',
    'stagesStep',
    'yieldCase',
    'designCase',
    'pathMultiple',
    'beamFlange',
    'beamCombination',
    'stressInterface',
  ] as const),
  ...(['signatureN', 'signatureMx', 'signatureMy', 'signatureLength', 'signatureMinimum'] as const),
] satisfies SettingName[];
