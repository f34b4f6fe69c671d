# The 17 models of Microsoft's two Spark taxi walkthroughs, with their features, settings and grids.
features: [payment_type, vendor_id, rate_code, traffic_time_bin, pickup_hour, weekday, passenger_count,
           trip_time_in_secs, trip_distance, fare_amount]

# One of the walkthroughs uses 32: trees then treat a number with at most that many values as a category.
max_categories: 0

# The walkthroughs let a linear model predict a tip below zero, and their figures depend on that.
clip_tips: false

# It is for reproducing their models, so the best of those is served even where a simple rule beats it.
serve_rules: false

models:
  - name: logistic
    task: tipped
    algorithm: logistic
    settings: {iterations: 10, reg_param: 0.3, elastic_net: 0.8}

  - name: forest-10
    task: tipped
    algorithm: forest
    settings: {trees: 10, max_depth: 5}

  - name: forest-25
    task: tipped
    algorithm: forest
    settings: {trees: 25, max_depth: 5}

  - name: gbt-20
    task: tipped
    algorithm: gbt
    settings: {iterations: 20, max_depth: 5}

  - name: gbt-10
    task: tipped
    algorithm: gbt
    settings: {iterations: 10, max_depth: 3}

  - name: logistic-cv-penalty
    task: tipped
    algorithm: logistic
    tuning:
      folds: 3
      metric: auc
      # An elastic_net of 1 is the L1 penalty, and 0 the L2.
      grid: {reg_param: [0.01, 0.1], iterations: [5, 10], elastic_net: [1, 0], tolerance: [0.001, 0.0001]}

  - name: logistic-cv-elastic
    task: tipped
    algorithm: logistic
    tuning:
      folds: 3
      metric: auc
      grid: {reg_param: [0.01, 0.1], iterations: [5, 10], tolerance: [0.0001, 0.00001], elastic_net: [0.25, 0.75]}

  - name: forest-cv
    task: tipped
    algorithm: forest
    tuning:
      folds: 3
      metric: auc
      grid: {max_depth: [4, 8], trees: [5, 10], min_rows_per_node: [100, 300]}

  - name: linear
    task: tip_amount
    algorithm: linear
    settings: {iterations: 10, reg_param: 0.3, elastic_net: 0.8}

  - name: linear-sgd
    task: tip_amount
    algorithm: linear-sgd
    settings: {iterations: 100, step: 0.1, reg_param: 0.1, intercept: true}

  - name: forest-reg-25
    task: tip_amount
    algorithm: forest
    settings: {trees: 25, max_depth: 10}

  - name: gbt-reg-depth5
    task: tip_amount
    algorithm: gbt
    settings: {iterations: 10, max_depth: 5}

  - name: gbt-reg-depth4
    task: tip_amount
    algorithm: gbt
    settings: {iterations: 10, max_depth: 4, learning_rate: 0.1}

  - name: linear-sweep
    task: tip_amount
    algorithm: linear
    settings: {iterations: 10}
    tuning:
      holdout: 0.25
      metric: rmse
      grid: {reg_param: [0.1, 0.01, 0.001], intercept: [true, false], elastic_net: [0.1, 0.5, 0.9]}

  - name: linear-cv
    task: tip_amount
    algorithm: linear
    tuning:
      folds: 3
      metric: rmse
      grid: {reg_param: [0.01, 0.1], iterations: [5, 10], tolerance: [0.0001, 0.00001], elastic_net: [0.25, 0.75]}

  - name: forest-reg-cv-6
    task: tip_amount
    algorithm: forest
    tuning:
      folds: 3
      metric: rmse
      grid: {max_depth: [5, 10], trees: [10, 25, 50]}

  - name: forest-reg-cv-4
    task: tip_amount
    algorithm: forest
    tuning:
      folds: 3
      metric: rmse
      grid: {max_depth: [5, 10], trees: [25, 50]}
