// What each example is, in French. The English is the first line of its file.

/** @type {Record<string, string>} */
export const FRENCH_EXAMPLES = {
  "aashto-beam":
    "Une poutre en T selon l’AASHTO LRFD, en unités américaines, donnée par ses effets non pondérés : Strength I, Service I et Fatigue I.",
  aqueduct:
    "L’aqueduc d’Alloz de Torroja, tel que le modélisent Sehlström, Olsson et Williams (2022), avec leurs valeurs à comparer.",
  "bael-beam":
    "Une poutre selon le BAEL 91 révisé 99, en fissuration préjudiciable : flexion, effort tranchant, contraintes de service et flèche.",
  "bael-column": "Deux poteaux selon le BAEL 91 révisé 99 : l’un en compression centrée, l’autre en flexion déviée.",
  "bael-slab":
    "Un panneau de dalle et une semelle isolée selon le BAEL 91 révisé 99, par les coefficients de l’annexe E.3 et par les bielles.",
  "barrel-roof":
    "Une voûte autoportante à poutres de rive, par la méthode de la poutre de Kazinczy et Lundgren, et par bandes finies en service.",
  beam: "Une poutre de plancher rectangulaire : flexion, effort tranchant, contraintes, fissuration et dispositions constructives.",
  "beam-span": "Une poutre sur deux appuis : flèche à mi-travée et ancrage sur appui.",
  "box-bridge": "Un pont isostatique en caisson à quatre alvéoles, coulé en place, selon l’AASHTO LRFD 1994.",
  "cement-silo": "Un silo à ciment élancé, à trémie conique raide, dont les cerces forment deux zones.",
  column: "Trois poteaux : un rectangle élancé en flexion déviée, un cercle contreventé et un fût creux en console.",
  "column-tower":
    "Un château d’eau à fond plat sur six poteaux inclinés et entretoisés, avec semelles et longrines, selon le BAEL et le fascicule 74.",
  "continuous-aqueduct":
    "Une bâche de section quelconque sur trois travées, en partie remplie, avec des câbles échelonnés et une perte de précontrainte.",
  "continuous-slab-bridge":
    "Un pont-dalle à cinq travées selon l’AASHTO LRFD 2020, dont les bandes de rive ont moins de chapeaux vers les culées.",
  "counterfort-wall":
    "Un mur à contreforts retenant une nappe, selon l’EN 1992 et l’approche de calcul 1 de l’EN 1997.",
  dome: "La coupole ouverte et le lanterneau de Bouzid (2025) selon le BAEL, avec ses valeurs à comparer. Il lui manque une ceinture supérieure.",
  "edge-beam":
    "Une poutre de rive tordue par la dalle qu’elle porte : torsion avec effort tranchant et flexion, et cisaillement de sa table.",
  "flat-slab":
    "Un plancher-dalle sur un poteau intérieur avec armatures de poinçonnement, sur un poteau de rive et sur un poteau d’angle.",
  footing: "Une semelle isolée sous un poteau, avec un moment et un effort horizontal.",
  "girder-bridge":
    "Un pont biais à poutres en T de deux travées selon l’AASHTO LRFD, en unités américaines, armé par zones, et son hourdis.",
  "gravity-wall":
    "Un mur-poids en béton non armé sous un talus, par la théorie de Coulomb et des coefficients globaux.",
  "intze-tower": "Un château d’eau Intze couvert d’une coupole, sur fût et radier, étanche selon l’EN 1992-3.",
  "liquid-retaining": "Un réservoir en classe d’étanchéité 1 : le pied de sa paroi, et les cerces plus haut.",
  loads: "Une poutre de toiture-terrasse donnée par ses charges caractéristiques, combinées selon l’EN 1990.",
  "masonry-arch":
    "Un arc nu en plein cintre de vingt voussoirs, épais de 0,15 fois son rayon, sous une charge linéique au quart de sa portée.",
  "masonry-shell": "Le pont modèle d’Adiels et al. agrandi cinquante fois, avec son essai de chargement à l’échelle.",
  model: "Des poutres et des poteaux sous les efforts exportés par ETABS.",
  "ogival-dome": "Une coupole ogivale sous neige et vent, sur une ceinture, avec plus de cerces près de sa base.",
  "rectangular-silo": "Une cellule à grains rectangulaire à trémie pyramidale, suspendue à un cadre à la transition.",
  "rectangular-tank":
    "Un réservoir rectangulaire couvert selon le BAEL et le fascicule 74, dont les parois sont calculées en plaques.",
  "rectangular-tower":
    "Une cuve rectangulaire sur quatre poteaux d’angle, avec un niveau d’entretoises, étanche selon l’EN 1992-3.",
  "retaining-wall":
    "Le mur de soutènement de Bouzid (2025) selon le BAEL, avec ses valeurs à comparer. Il n’est pas vérifié, et le contrôle trouve ses erreurs.",
  ring: "La ceinture au pied d’une coupole, tendue par la poussée de celle-ci.",
  "sawtooth-roof": "Une coque d’une file de sheds, avec un axe neutre incliné et des potelets dans son vitrage.",
  shell: "Un point d’une paroi de silo sous les huit efforts d’un calcul de coque.",
  silo: "Le silo de Bouzid (2025), avec ses valeurs à comparer. Il n’est pas vérifié, et le contrôle trouve ses erreurs.",
  slab: "Une dalle portant dans un sens, vérifiée sur une bande d’un mètre, selon l’annexe française.",
  "slab-bridge":
    "Le pont-dalle de Bouzid (2025) selon l’AASHTO LRFD 1994, avec ses valeurs à comparer. Ses aciers de retrait supérieurs sont insuffisants.",
  "submitted-beam": "Une poutre telle qu’un projeteur l’a remise, avec ses propres valeurs à contrôler.",
  "t-beam": "Une poutre en T à deux lits, en travée et sur appui, selon l’annexe britannique.",
  tank: "Un réservoir circulaire semi-enterré selon l’EN 1992-3, à paroi d’épaisseur variable, couvert d’une coupole, au radier dans la nappe.",
  "thick-pipe":
    "Le tube à armature graduée d’Olszak (1936), de rayons dans le rapport 0,6, avec ses valeurs à comparer. Son acier extérieur est très dense.",
  tie: "Un tirant entre les naissances d’un arc : traction simple, avec un petit moment dû à son poids propre.",
  "two-way-slab":
    "Une dalle portant dans deux sens, vérifiée au centre du panneau et près d’un angle, où elle se tord.",
  wall: "Un voile porteur élancé, vérifié hors de son plan sur une bande d’un mètre.",
  "water-tower":
    "Le château d’eau à deux compartiments de Bouzid (2025), aux contraintes admissibles, avec ses valeurs à comparer. Il n’est pas vérifié.",
};
