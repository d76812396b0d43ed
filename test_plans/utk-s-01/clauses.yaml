# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-01
title: Annex S-01 to the list of the President of UTK, on station interlockings
edition: Undated text
language: pl
needs: [interlocking]
sections:
  1: Emergency release
  2: Release timer
  3: Shunting areas
  4: Release where a train stops
  5: Flank protection
declared:
  stopping_time:
    meaning: The time in which the fastest train brakes to a stand, with its driver's reaction.
    example: 90 s
    min: 30 s
    reason: A train at 60 km/h needs about that long.
    pl: Mniej więcej tyle potrzebuje pociąg jadący 60 km/h.
    cs: Přibližně tak dlouho potřebuje vlak jedoucí 60 km/h.
  longest_release_time:
    meaning: The longest time from a command to release a route until its points are free.
    example: 120 s
    used_by: [1.b, 2]
    max: 600 s
    reason: With more, a route that is never released could pass.
    pl: Przy dłuższym czasie mógłby przejść przebieg, który nigdy się nie zwalnia.
    cs: Při delší době by mohla vyhovět jízdní cesta, jejíž závěr se nikdy nezruší.
  clear_release_time:
    meaning: The longest time that an emergency release takes while the approach is clear.
    example: 1 s
    used_by: [1.a]
    max: 600 s
    reason: With more, a route that is never released could pass.
    pl: Przy dłuższym czasie mógłby przejść przebieg, który nigdy się nie zwalnia.
    cs: Při delší době by mohla vyhovět jízdní cesta, jejíž závěr se nikdy nezruší.
  clearing_delay:
    meaning: For how long an overlap stays locked after the train has arrived.
    example: 30 s
    min: 5 s
    reason: With less, it would be no delay.
    pl: Krótszy czas nie byłby opóźnieniem.
    cs: Kratší doba by nebyla zpožděním.
places:
  On site: [5]
  With the documents: [1.c]
clauses:
  1:
    summary: Emergency release of a train route depends on whether the approach is occupied.
    pl: Sposób doraźnego zwolnienia przebiegu pociągowego zależy od zajętości odcinka zbliżania.
    cs: Nouzové rušení vlakové cesty závisí na tom, zda je přibližovací úsek obsazen.
    method: test
  1.a:
    summary: With the approach clear, an emergency release needs no delay.
    pl: Przy wolnym odcinku zbliżania przebieg wolno zwolnić doraźnie bez opóźnienia.
    cs: Při volném přibližovacím úseku nevyžaduje nouzové rušení žádné zpoždění.
    method: test
    obligation: permitted
  1.b:
    summary: With the approach occupied, the release delay covers the driver's reaction and braking to a stand.
    pl: Przy zajętym odcinku zbliżania opóźnienie doraźnego zwolnienia pokrywa reakcję maszynisty i hamowanie aż do zatrzymania.
    cs: Při obsazeném přibližovacím úseku pokrývá zpoždění rušení reakci strojvedoucího a brzdění až do zastavení.
    method: test
    limits:
      release_delay: {min: declared.stopping_time}
  1.c:
    summary: The approach section is sized from how trains brake.
    pl: Długość odcinka zbliżania wynika z charakterystyk hamowania pociągów.
    cs: Délka přibližovacího úseku vychází z brzdných charakteristik vlaků.
    method: analysis
    note: This is the unnumbered sentence after the second bullet.
    ask: {attach: document}
    note_pl: To nienumerowane zdanie po drugim tiret.
    note_cs: Jde o nečíslovanou větu za druhou odrážkou.
  2:
    summary: The release timer halts when a section of the route becomes occupied.
    pl: Odliczanie opóźnienia zwolnienia zostaje wstrzymane, gdy tabor zajmie odcinek w drodze przebiegu.
    cs: Odměřování doby rušení se zastaví, když se obsadí některý úsek jízdní cesty.
    method: test
  3:
    summary: With the approach occupied, a shunting area gets the same release delay as a train route.
    pl: Przy zajętym odcinku zbliżania rejon manewrowy zwalnia się doraźnie z opóźnieniem liczonym jak dla przebiegu pociągowego.
    cs: Při obsazeném přibližovacím úseku se posunový obvod ruší se stejným zpožděním jako vlaková cesta.
    method: test
    needs: [shunting_areas]
    limits_from: [1.b]
  4:
    summary: The route short of the train's clearing point is freed late, by a delay set for the station.
    pl: Drogę jazdy przed przebiegowym miejscem końca pociągu zwalnia się z opóźnieniem dobranym do warunków stacji.
    cs: Závěr cesty před místem, které má minout konec vlaku, se ruší se zpožděním stanoveným pro danou stanici.
    method: test
    needs: [overlap_points]
    limits:
      clearing_delay: {min: declared.clearing_delay}
    note: The rig sees this at the points of a route's overlap.
    note_pl: Stanowisko obserwuje to na zwrotnicach drogi ochronnej.
    note_cs: Stanoviště to sleduje na výhybkách v prokluzové vzdálenosti jízdní cesty.
  5:
    summary: Direct flank protection comes from points, derailers and signals.
    pl: Do bezpośredniej ochrony bocznej przebiegu służą zwrotnice ochronne, wykolejnice i sygnalizatory ochronne.
    cs: Přímou boční ochranu zajišťují odvratné výhybky, výkolejky a návěstidla.
    method: inspection
