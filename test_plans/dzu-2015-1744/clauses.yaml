# The summaries are model-written. The Polish text governs.
format: 1
kind: catalogue
document: DzU-2015-1744
title: Regulation on technical conditions for level crossings (selected clauses)
edition: Dz.U. 2015 poz. 1744, original text; since repealed, and still cited by Ie-119
sections:
  70: Warning times
clauses:
  70.5:
    summary: The warning has a least length at line speed.
  70.5.1:
    summary: Without exit barriers, the warning starts 30 s or more before the train.
    unless: [exit_barriers]
    limits:
      warning_time: {min: 30 s}
  70.5.2:
    summary: With exit barriers, the warning starts 46 s or more before the train.
    needs: [exit_barriers]
    limits:
      warning_time: {min: 46 s}
  70.6:
    summary: On category B, the warning makes room for three times.
    needs: [barriers]
  70.6.1:
    summary: The lights show for 13 s or more before the booms start to fall.
    needs: [barriers]
    limits:
      pre_warning: {min: 13 s}
  70.6.2:
    summary: The barriers close in 10 s or less.
    needs: [barriers]
    limits:
      closing_time: {max: 10 s}
  70.6.3:
    summary: The booms are down 7 s or more before the train arrives.
    needs: [barriers]
    limits:
      closed_before_train: {min: 7 s}
  70.7:
    summary: The warning starts 120 s or less before the fastest train.
    limits:
      longest_warning: {max: 120 s}
