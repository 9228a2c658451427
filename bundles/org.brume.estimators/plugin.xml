<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.brume.api.estimators">
    <estimator id="batch" label="Batch least squares" class="org.brume.estimators.batch.BatchEstimator"
        reference="Fuhrmann, Knöpfler, Luo, Mayer and Heck (2010), KIT Scientific Reports 7561">
      <parameter name="zenithSpacing" type="integer" default="5" unit="min" min="1" max="1440"
          help="Time between the knots of the piecewise-linear zenith delay."/>
      <parameter name="gradientSpacing" type="integer" default="60" unit="min" min="5" max="1440"
          help="Time between the knots of the piecewise-linear gradients."/>
      <parameter name="interleave" type="boolean" default="false"
          help="Solve again with the zenith knots shifted by half their spacing, and take the knots of both in turn."/>
      <parameter name="reweight" type="boolean" default="true"
          help="Scale the phases' sigma to the size and the correlation in time of their residuals."/>
      <parameter name="loops" type="integer" default="20" min="0" max="50"
          help="Most loops of rejecting outliers and adjusting again."/>
      <parameter name="threshold" type="number" default="4" unit="sigma" min="2" max="1000"
          help="Normalized residual down to which the outlier threshold falls."/>
    </estimator>
    <estimator id="smoother" label="Kalman filter and smoother" class="org.brume.estimators.smoother.SmootherEstimator"
        reference="Bierman (1977), Factorization Methods for Discrete Sequential Estimation">
      <parameter name="reweight" type="boolean" default="true"
          help="Scale the phases' sigma to the size and the correlation in time of their residuals."/>
      <parameter name="loops" type="integer" default="20" min="0" max="50"
          help="Most loops of rejecting outliers and adjusting again."/>
      <parameter name="threshold" type="number" default="4" unit="sigma" min="2" max="1000"
          help="Normalized residual down to which the outlier threshold falls."/>
    </estimator>
  </extension>
</plugin>
