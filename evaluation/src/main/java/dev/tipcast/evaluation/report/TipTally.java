package dev.tipcast.evaluation.report;

import java.io.Serializable;

/** The trips of one group, and their tips. */
final class TipTally implements Serializable {
    private static final long serialVersionUID = 1L;

    final Sums all = new Sums();
    final Sums card = new Sums();

    void add(double tip, double bill, boolean byCard) {
        all.add(tip, bill);
        if (byCard) {
            card.add(tip, bill);
        }
    }

    TipTally merge(TipTally other) {
        all.merge(other.all);
        card.merge(other.card);
        return this;
    }

    /** Sums over some trips. A ratio over none is NaN. */
    static final class Sums implements Serializable {
        private static final long serialVersionUID = 1L;

        long trips;
        long withKnownTip;
        long tipped;
        private double tips;
        private double billedTips;
        private double bills;

        private void add(double tip, double bill) {
            trips++;
            if (!Double.isNaN(tip)) {
                withKnownTip++;
                tipped += tip > 0 ? 1 : 0;
                tips += tip;
                if (bill > 0) {
                    billedTips += tip;
                    bills += bill;
                }
            }
        }

        private void merge(Sums other) {
            trips += other.trips;
            withKnownTip += other.withKnownTip;
            tipped += other.tipped;
            tips += other.tips;
            billedTips += other.billedTips;
            bills += other.bills;
        }

        double tipRate() {
            return (double) tipped / withKnownTip;
        }

        double meanTip() {
            return tips / withKnownTip;
        }

        /** All the tips over all the bills before the tip. */
        double tipShare() {
            return billedTips / bills;
        }
    }
}
