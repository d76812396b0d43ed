# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-01
title: Annex S-01 to the list of the President of UTK, on station interlockings
edition: Undated text
needs: [road]
sections:
  1: Emergency release
  2: Release timer
  3: Shunting areas
  4: Release where a train stops
  5: Flank protection
clauses:
  1:
    summary: Emergency release of a train route depends on whether the approach is occupied.
    pl: Sposób doraźnego zwolnienia przebiegu pociągowego zależy od zajętości odcinka zbliżania.
    method: test
    concerns: station interlockings
  1.a:
    summary: With the approach clear, an emergency release needs no delay.
    pl: Przy wolnym odcinku zbliżania przebieg wolno zwolnić doraźnie bez opóźnienia.
    method: test
    concerns: station interlockings
    obligation: permitted
    figures: {delay: 0 s}
  1.b:
    summary: With the approach occupied, the release delay covers the driver's reaction and braking to a stand.
    pl: Przy zajętym odcinku zbliżania opóźnienie doraźnego zwolnienia pokrywa reakcję maszynisty i hamowanie aż do zatrzymania.
    method: test
    concerns: station interlockings
  1.c:
    summary: The approach section is sized from how trains brake.
    pl: Długość odcinka zbliżania wynika z charakterystyk hamowania pociągów.
    method: analysis
    concerns: station interlockings
    note: This is the unnumbered sentence after the second bullet.
  2:
    summary: The release timer halts when a section of the route becomes occupied.
    pl: Odliczanie opóźnienia zwolnienia zostaje wstrzymane, gdy tabor zajmie odcinek w drodze przebiegu.
    method: test
    concerns: station interlockings
  3:
    summary: With the approach occupied, a shunting area gets the same release delay as a train route.
    pl: Przy zajętym odcinku zbliżania rejon manewrowy zwalnia się doraźnie z opóźnieniem liczonym jak dla przebiegu pociągowego.
    method: test
    concerns: station interlockings
  4:
    summary: The route short of the train's clearing point is freed late, by a delay set for the station.
    pl: Drogę jazdy przed przebiegowym miejscem końca pociągu zwalnia się z opóźnieniem dobranym do warunków stacji.
    method: test
    concerns: station interlockings
  5:
    summary: Direct flank protection comes from points, derailers and signals.
    pl: Do bezpośredniej ochrony bocznej przebiegu służą zwrotnice ochronne, wykolejnice i sygnalizatory ochronne.
    method: inspection
    concerns: station interlockings
